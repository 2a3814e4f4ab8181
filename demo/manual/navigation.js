// Keeps the two lists beside the manual in step with what is being read.
const pages = document.getElementById('pages');
const contents = document.getElementById('contents');

function revealCurrentPage() {
  const { offsetTop } = pages.querySelector('[aria-current]');
  if (offsetTop > pages.clientHeight * 0.8) pages.scrollTop = offsetTop - pages.clientHeight / 2;
}
revealCurrentPage();
pages.addEventListener('toggle', revealCurrentPage);

function markCurrentSection() {
  const links = [...contents.querySelectorAll('a')];
  const topOf = ({ hash }) =>
    document.getElementById(decodeURIComponent(hash.slice(1))).getBoundingClientRect().top;
  // The last sections may be too short ever to reach the top of the window.
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const current = links.findLast((link) => topOf(link) < innerHeight * (isAtEnd ? 1 : 0.2));
  for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
}

if (contents) {
  markCurrentSection();
  addEventListener('scroll', markCurrentSection);
  contents.addEventListener('click', () => contents.togglePopover(false));
}
