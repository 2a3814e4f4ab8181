// The table of our figures against the targets.
import {
  CANVAS,
  CONTESTANTS,
  FLOOR,
  FLOOR_AIM,
  HEAP_TARGET_MB,
  OURS,
  PEER_TARGETS,
  VARIANT_TARGETS,
} from './plan.mjs';
import { figure, shown, table } from './table.mjs';

const COLUMNS = [
  'ours',
  'against',
  'theirs',
  'ratio',
  'target',
  'met',
  `× floor (aim ${FLOOR_AIM})`,
  `× ${CANVAS}`,
];

const ratio = (ours, theirs) => (ours.cpu && theirs?.cpu ? figure(ours.cpu / theirs.cpu) : '');

function bestPeer(results, scenario) {
  const peers = CONTESTANTS.filter(({ name, peer }) => peer && results[name]?.[scenario]?.cpu);
  const [best] = peers.sort(
    (a, b) => results[a.name][scenario].cpu - results[b.name][scenario].cpu,
  );
  return best ? [best.name, results[best.name][scenario]] : [''];
}

function verdict(ours, theirs, target) {
  if (ours.cannot || ours.failures) return 'NO';
  if (!theirs?.cpu) return '';
  return ours.cpu <= theirs.cpu * target ? 'yes' : 'NO';
}

function cpuRow(results, scenario, [rival, theirs], target) {
  const ours = results[OURS][scenario];
  return [
    scenario,
    shown(ours, 'cpu'),
    rival,
    shown(theirs, 'cpu'),
    ratio(ours, theirs),
    figure(target),
    verdict(ours, theirs, target),
    ratio(ours, results[FLOOR]?.[scenario]),
    ratio(ours, results[CANVAS]?.[scenario]),
  ];
}

function heapRow(mount) {
  const met = mount.heapMB < HEAP_TARGET_MB ? 'yes' : 'NO';
  const heap = shown(mount, 'heapMB');
  return ['mount-1m heap, MB', heap, '', '', '', figure(HEAP_TARGET_MB), met, '', ''];
}

export function targetsTable(results) {
  const ours = results[OURS] ?? {};
  const rows = Object.entries(PEER_TARGETS)
    .filter(([scenario]) => ours[scenario])
    .map(([scenario, target]) => cpuRow(results, scenario, bestPeer(results, scenario), target));
  for (const scenario of Object.keys(ours)) {
    const [plain, variant] = scenario.split('-');
    const target = VARIANT_TARGETS[variant];
    if (target) rows.push(cpuRow(results, scenario, [`our ${plain}`, ours[plain]], target));
  }
  if (ours['mount-1m']) rows.push(heapRow(ours['mount-1m']));
  return table('Targets: main-thread CPU ms against the best peer of this run', COLUMNS, rows);
}
