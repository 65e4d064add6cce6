import { RELATIVE_FILE, AUTHORITY, WEB_PROTOCOL, addressBeforeSettings } from "./parts.js";

/**
 * Database drivers accept text that `URL` cannot hold: several hosts, no host, settings after the
 * host, or a relative file. For such text, this returns ordinary URLs that can be checked in its
 * place. For any other, it returns `undefined`.
 */
export function driverAddresses(text: string): string[] | undefined {
  if (RELATIVE_FILE.test(text)) return [text.replace(/^file:\/*/i, "file:///")];
  const [, authority, rest] = AUTHORITY.exec(text) ?? [];
  const scheme = text.slice(0, text.indexOf("//"));
  if (!authority || WEB_PROTOCOL.test(scheme.toLowerCase()) || /^file:/i.test(scheme)) return;
  // SQL Server has `host\instance`, and may give the host only in the settings. "socket" is a
  // placeholder for a missing host.
  const address = addressBeforeSettings(text);
  if (address) return [address.replace(/\\\w+/, "").replace(/\/\/$/, "//socket")];
  const user = authority.slice(0, authority.lastIndexOf("@") + 1);
  const hosts = authority.slice(user.length).split(",");
  if (hosts.length === 1) {
    const hasNoHost = /^(?::\d+)?$/.test(hosts[0]!);
    return hasNoHost && rest ? [`${scheme}//${user}socket${hosts[0]}${rest}`] : undefined;
  }
  if (hosts.includes("")) return;
  // The user and the path go into only one address, so that many hosts do not multiply them.
  const hostWithPort = hosts.find((host) => host.includes(":")) ?? hosts[0];
  return [...hosts.map((host) => `${scheme}//${host}`), `${scheme}//${user}${hostWithPort}${rest}`];
}
