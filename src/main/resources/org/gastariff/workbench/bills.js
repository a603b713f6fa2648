// The views of the job "Bills", each with its page of the manual.
import { optimise } from "./pages.js";
import * as verify from "./verify.js";

export const VIEWS = {
  verify: [verify, "verify.md"],
  optimise: [optimise, "optimise.md"],
};
