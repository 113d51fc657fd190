// The files that were dropped on the page or chosen, with those inside folders.

/** @typedef {{files: File[], folder?: string}} Picked each file's name is its path in the folder */

/** @param {File} file @param {string} path */
const named = (file, path) => new File([file], path);

/** @param {FileSystemDirectoryEntry} folder */
async function entriesOf(folder) {
  const reader = folder.createReader();
  /** @type {FileSystemEntry[]} */
  const found = [];
  // The browser gives a hundred at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!some.length) return found;
    found.push(...some);
  }
}

/** @param {FileSystemEntry} entry @returns {Promise<File[]>} */
async function filesIn(entry) {
  if (entry.isDirectory) {
    const entries = await entriesOf(/** @type {FileSystemDirectoryEntry} */ (entry));
    return (await Promise.all(entries.filter(({ name }) => name[0] !== ".").map(filesIn))).flat();
  }
  /** @type {File} */
  const file = await new Promise((resolve, reject) =>
    /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
  );
  return [named(file, entry.fullPath.slice(1))];
}

/** @param {File[]} files whose paths all begin with one folder @param {string} folder @returns {Picked} */
const inside = (files, folder) => ({
  files: files.map((file) => named(file, file.name.slice(folder.length + 1))),
  folder,
});

/** @param {DataTransfer} transfer @returns {Promise<Picked>} */
export async function dropped(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return { files: [...transfer.files] };
  const files = (await Promise.all(entries.map(filesIn))).flat();
  return entries[0] && !entries[1] ? inside(files, entries[0].name) : { files, folder: "texts" };
}

/** @param {Iterable<File>} list what a chooser of files or of a folder gives @returns {Picked} */
export function chosen([...list]) {
  const folder = list[0]?.webkitRelativePath.split("/")[0];
  if (!folder) return { files: list };
  const shown = list.filter((file) => !file.webkitRelativePath.includes("/."));
  return inside(
    shown.map((file) => named(file, file.webkitRelativePath)),
    folder,
  );
}
