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

/** A slot for a row's `item`, with its `thing` to drag. The controller has `fits` and `move`. */
export const SLOT = `<control name="droppable" width="40" height="40" accepts="\${= fits(PAYLOAD, item)}">
  <interact onDrop="move(\${= PAYLOAD}, \${= item})"/>
  <if test="\${= item.thing}">
    <control name="draggable" payload="\${= item.thing}" width="40" height="40" childLayout="center">
      <control name="label" text="\${= item.thing.name}"/>
    </control>
  </if>
</control>`;
