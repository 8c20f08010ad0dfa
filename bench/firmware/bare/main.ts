// An app with no library: what the others' flash and RAM are measured from.
import { heapBytes, report } from "report";

report("heap", heapBytes());
report("done");
