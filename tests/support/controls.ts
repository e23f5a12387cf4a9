/** Collects the events of a class, or what `pick` takes from each. */
export function heard(ui, type, pick = (event, _id) => event) {
  const events = [];
  ui.nifty.subscribe(/(?:)/, type, (id, event) => events.push(pick(event, id)));
  return events;
}

export function centreOf(ui, id) {
  const [x, y, width, height] = ui.box(id);
  return [x + width / 2, y + height / 2];
}

export function press(ui, ...keys) {
  for (const key of keys) ui.keyboard.press(key);
}

/** Presses at the first point and moves through the others, without letting go. */
export function dragThrough(pointer, start, ...points) {
  pointer.move(...start);
  pointer.down();
  for (const point of points) pointer.move(...point);
}
