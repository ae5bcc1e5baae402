import "katex/dist/katex.min.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/input.css";
import "./styles/results.css";
import "./styles/tables.css";
import "./styles/pictures.css";
import { render } from "preact";
import { followAddress } from "./state/address.js";
import { followPointer } from "./state/highlight.js";
import { followInput } from "./state/store.js";
import { followTheme } from "./state/theme.js";
import { App } from "./ui/app.js";

followTheme();
followPointer();
await followAddress();
followInput();
render(<App />, document.getElementById("app") ?? document.body);
