// The views of the job "Price lists", each with its page of the manual.
import { approval, prices } from "./pages.js";
import * as changes from "./changes.js";
import * as clauses from "./clauses.js";
import * as create from "./create.js";
import * as edit from "./edit.js";
import * as figures from "./figures.js";
import * as money from "./money.js";
import * as price from "./price.js";
import * as proofread from "./proofread.js";
import * as review from "./review.js";
import * as scenarios from "./scenarios.js";

export const VIEWS = {
  new: [create, "editing-rules.md"],
  clauses: [clauses, "rules.md"],
  figures: [figures, "workbench.md#grids"],
  edit: [edit, "workbench.md#the-editor"],
  scenarios: [scenarios, "scenarios.md"],
  price: [price, "editing-rules.md#when-a-rule-does-not-apply"],
  changes: [changes, "compare.md#diff"],
  money: [money, "compare.md#compare"],
  proofread: [proofread, "editing-rules.md#the-steps"],
  approval: [approval, "compare.md#approval"],
  prices: [prices, "compare.md#prices"],
  review: [review, "workbench.md#the-draft"],
};
