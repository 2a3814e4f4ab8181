/**
 * Middleware that lets the browser keep the modules for the length of a run. Without it, each test
 * file asks for all of them again. Every run has a new browser profile.
 */
export async function cacheModules(context, next) {
  await next();
  const isModule = /^\/(?:src|node_modules|__wds-outside-root__)\//.test(context.path);
  if (isModule && context.status === 200) context.set('cache-control', 'max-age=3600, immutable');
}
