// The form that describes one booking.
import { el, fill, option } from "./dom.js";

export const labelled = (text, control) => el("label", null, text, control);

export const choice = (name, options) => el("select", { name }, options);

export function buildForm(node, { form, from }) {
  const operator = choice("operator", form.operators.map((each) => option(each.id, each.name)));
  const point = choice("point");
  const direction = choice("direction");
  const onSale = () => form.points.filter((each) => each.operator === operator.value);
  const offerDirections = () => fill(direction, onSale().filter((each) => each.id === point.value).map((each) => option(each.direction)));
  const offerPoints = () => {
    const points = [...new Map(onSale().map((each) => [each.id, each])).values()].sort((a, b) => a.label.localeCompare(b.label));
    fill(point, points.map((each) => option(each.id, each.label)));
    offerDirections();
  };
  operator.addEventListener("change", offerPoints);
  point.addEventListener("change", offerDirections);
  offerPoints();
  fill(node,
    form.operators.length > 1 && labelled("Operator", operator),
    labelled("Point", point),
    labelled("Direction", direction),
    labelled("Capacity type", choice("capacity_type", form.types.map((type) => option(type)))),
    labelled(`Capacity in ${form.unit}`, el("input", { name: "capacity", value: "100000", inputmode: "decimal", required: "" })),
    labelled("First gas day, or a time such as 2018-03-01 14:00", el("input", { name: "start", value: from, required: "" })),
    labelled("Last gas day, or the time it stops", el("input", { name: "end", value: from, required: "" })),
    form.products.length > 0 && labelled("Product", choice("product", [option("", "the longest that fits"), form.products.map((each) => option(each))])),
    Object.entries(form.options).map(([value, title]) => el("label", { class: "tick", title }, el("input", { type: "checkbox", name: "options", value }), ` ${value}`)),
    el("details", null, el("summary", null, "Auction"),
      labelled("Premium", el("input", { name: "premium", inputmode: "decimal" })),
      labelled("Day of booking", el("input", { name: "booked_on" }))),
    form.parameters.length > 0 && el("details", null, el("summary", null, "Parameters"), form.parameters.map(({ name, about, choices }) =>
      el("label", { title: about }, name, choices.length
        ? choice(`set:${name}`, [option("", "default"), choices.map((each) => option(each))])
        : el("input", { name: `set:${name}`, inputmode: "decimal" })))),
    el("button", { class: "primary" }, "Price it"));
}

export function bookingIn(node) {
  const fields = new FormData(node);
  return { ...Object.fromEntries(fields), options: fields.getAll("options").join(" ") };
}
