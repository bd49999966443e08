import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Electron's executable, if it is on the disk. Importing the package instead would start a download. */
export function electronRuntime(): string | undefined {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('electron'));
    const path = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** The kernel settings that deny Chromium's sandbox its user namespace, with the value that does it. */
const NAMESPACE_BARS = {
  'kernel/apparmor_restrict_unprivileged_userns': '1',
  'kernel/unprivileged_userns_clone': '0',
  'user/max_user_namespaces': '0',
};

/** The likely reason why Electron has failed to start, if it is the sandbox, and what to do about it. */
export function sandboxAdvice(runtime: string, isRoot: boolean, settings = '/proc/sys'): string | undefined {
  if (isRoot)
    return "Chromium's sandbox refuses to run as root. For a window, start Inlay as an ordinary user.";
  const isBarred = Object.entries(NAMESPACE_BARS).some(([name, value]) => {
    const path = join(settings, name);
    return existsSync(path) && readFileSync(path, 'utf8').trim() === value;
  });
  if (!isBarred) return undefined;
  const helper = `'${join(dirname(runtime), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return (
    "This system, like Ubuntu 24.04, keeps Chromium's sandbox from starting. For a window, install Inlay's .deb, " +
    `or run: sudo chown root ${helper} && sudo chmod 4755 ${helper}`
  );
}
