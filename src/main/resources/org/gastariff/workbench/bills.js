// The views of the job "Bills", each with its page of the manual.
import * as letter from "./letter.js";
import * as optimise from "./optimise.js";
import * as quote from "./quote.js";
import * as settle from "./settle.js";
import * as verify from "./verify.js";

export const VIEWS = {
  settle: [settle, "workbench.md#settle-files"],
  quote: [quote, "workbench.md#quote"],
  verify: [verify, "workbench.md#check-an-invoice"],
  letter: [letter, "workbench.md#write-the-letter"],
  optimise: [optimise, "workbench.md#plan-bookings"],
};
