import { isHostname } from "ensurekit";
import { reads } from "../harness.js";

export default () => ({
  "dotted numbers are a host name only if they are an address": [
    ...reads(isHostname, false, ["192.168.1.256", "192.168.0", "1.2.3.4.5", "192.168.001.010"]),
    ...reads(isHostname, true, ["192.168.1.1", "3com.com", "123", "1.2.3.a"]),
  ],
});
