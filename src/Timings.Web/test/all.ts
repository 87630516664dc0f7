import "./owner.test";
import "./editing.test";
import "./preview.test";
import "./paths.test";
import "./files.test";
import "./keeping.test";
import "./hosting.test";
