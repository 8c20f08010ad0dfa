import { setUpControls } from "./controls.js";
import { setUpFaults } from "./faults.js";
import { setUpGlass } from "./glass.js";
import { setUpGlyphEditor } from "./glyph-editor.js";
import { setUpKeys } from "./keys.js";
import { setUpLogs } from "./logs.js";
import { setUpMemory } from "./memory.js";
import { setUpPiezo } from "./piezo.js";
import { setUpViolations } from "./violations.js";

setUpGlass();
setUpKeys();
setUpPiezo();
setUpControls();
setUpViolations();
setUpLogs();
setUpMemory();
setUpFaults();
setUpGlyphEditor();
