interface Gear {
  readonly name: string;
  readonly icon: string;
  readonly power: number;
}

export interface Slot {
  readonly number: number;
  gear: Gear | undefined;
}

const KINDS = ['sword', 'shield', 'helm', 'axe', 'staff', 'boots', 'amulet'];

function gearFor(index: number): Gear | undefined {
  const [kind, metal] = [KINDS[index % KINDS.length], index % 2 ? 'Ember' : 'Silver'];
  const icon = `art/sheet.json#${kind}-${metal.toLowerCase()}`;
  return index % 3 === 2 && index > 2 ? undefined : { name: `${metal} ${kind}`, icon, power: 5 + ((index * 7) % 40) };
}

/** The data behind the grid, and the log of what was done to it. */
export class Bag {
  readonly slots: Slot[] = Array.from({ length: 1000 }, (_, index) => ({ number: index + 1, gear: gearFor(index) }));
  readonly log = [
    'Drag a thing onto another slot.',
    'Each row of this log is as high as its text, and is measured only when it comes into view.',
    'The smith has mended your shield.',
    'A courier brings word that the northern pass is open again, and that the toll has doubled.',
  ];

  swap(from: Slot, to: Slot): void {
    if (from === to) return;
    const traded = to.gear ? `, in place of the ${to.gear.name}` : '';
    this.log.unshift(`The ${from.gear?.name} is now in slot ${to.number}${traded}.`);
    [from.gear, to.gear] = [to.gear, from.gear];
  }
}
