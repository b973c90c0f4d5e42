// `symops/temporal/when-ready`, which only compiled code imports. A file may load before the polyfill does.
import { adaptTemporal } from "./adapt-temporal";
import { lendTo } from "./look-alikes";

if (!adaptTemporal()) {
  lendTo((value) => {
    const name = /^Temporal\.(\w+)$/.exec(String(value[Symbol.toStringTag]))?.[1];
    return name && adaptTemporal()?.[name]?.prototype;
  });
}
