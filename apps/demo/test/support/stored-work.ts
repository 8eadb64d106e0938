/** Puts work into the browser's store, from JSON in which a Map and bytes are tagged. */
export function storeWork(page, key, json) {
  return page.evaluate(
    ([key, json]) => {
      const work = JSON.parse(json, (_, value) =>
        value?.$map ? new Map(value.$map) : value?.$bytes ? new Uint8Array(value.$bytes) : value,
      );
      return new Promise((resolve, reject) => {
        const opening = indexedDB.open("keyval-store");
        opening.onupgradeneeded = () => opening.result.createObjectStore("keyval");
        opening.onsuccess = () => {
          const transaction = opening.result.transaction("keyval", "readwrite");
          transaction.objectStore("keyval").put(work, key);
          transaction.oncomplete = () => resolve(undefined);
          transaction.onerror = () => reject(transaction.error);
        };
      });
    },
    [key, json],
  );
}
