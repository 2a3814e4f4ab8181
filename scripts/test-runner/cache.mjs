/**
 * Middleware that lets the browser keep the modules for the length of a run. Without it, each test
 * file asks for some hundreds of them again. Every run has a new browser profile.
 */
export function cacheModules() {
  const isWatching = process.argv.some((word) => ['--watch', '--manual'].includes(word));
  return async (context, next) => {
    await next();
    const isModule = /^\/(?:src|node_modules|__wds-outside-root__)\//.test(context.path);
    if (isModule && context.status === 200 && !isWatching) {
      context.set('cache-control', 'max-age=3600, immutable');
    }
  };
}
