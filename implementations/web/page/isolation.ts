// Shared memory needs two headers. Where the host does not send them, a service worker adds them from the next load on.

/** Kept in the history entry, which outlasts a reload, and which works where cookies and storage are blocked. */
const RELOADED = "sge reloaded for isolation";

async function register(): Promise<void> {
  const page = location.pathname.slice(location.pathname.lastIndexOf("/") + 1);
  const query = ["", "index.html"].includes(page) ? "" : `?page=${encodeURIComponent(page)}`;
  const registration = await navigator.serviceWorker.register(`isolate.js${query}`);
  // `serviceWorker.ready` could be that of another game, in a folder above.
  const worker = registration.installing ?? registration.waiting ?? registration.active!;
  while (worker.state !== "activated" && worker.state !== "redundant") {
    await new Promise((resume) => worker.addEventListener("statechange", resume, { once: true }));
  }
}

/** Whether the page has shared memory. If not, it is about to reload; or this throws, and says why that cannot help. */
export async function isolate(): Promise<boolean> {
  const hasReloaded = history.state === RELOADED;
  if (hasReloaded) history.replaceState(null, "");
  if (crossOriginIsolated) return true;
  if (!isSecureContext) throw new Error("This game must be served over HTTPS or from localhost.");
  if (hasReloaded) {
    throw new Error(
      "This game needs shared memory, which the browser refuses here. If it is inside another page, open it in a tab of its own.",
    );
  }
  try {
    await register();
  } catch (cause) {
    throw new Error(
      "This game needs a service worker, which the browser refuses here. Allow this site's cookies and site data, or leave private browsing.",
      { cause },
    );
  }
  history.replaceState(RELOADED, "");
  location.reload();
  return false;
}
