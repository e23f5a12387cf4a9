/** Lines of columns: the first flush left, the others flush right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) => row.map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widthOf(column))).join('   '))
    .join('\n');
}

export function kilobytes(bytes: number, digits = 1): string {
  return `${(bytes / 1000).toFixed(digits)} kB`;
}
