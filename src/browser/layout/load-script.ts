const loads = new Map<string, Promise<void>>();

/**
 * Runs one of the site's data scripts, once; a failed load can be tried again. Unlike `fetch`,
 * this works from disk. The path is not URL-encoded.
 */
export function loadScript(pathFromRoot: string): Promise<void> {
  let load = loads.get(pathFromRoot);
  if (!load) {
    load = new Promise((resolve, reject) => {
      const script = document.createElement('script');
      const root = document.documentElement.dataset.root ?? './';
      script.src = root + pathFromRoot.split('/').map(encodeURIComponent).join('/');
      script.onload = () => resolve();
      script.onerror = () => {
        loads.delete(pathFromRoot);
        script.remove();
        reject(new Error(`Could not load ${pathFromRoot}`));
      };
      document.head.append(script);
    });
    loads.set(pathFromRoot, load);
  }
  return load;
}
