/**
 * Gives all who ask one promise, so that they go on in the order in which they asked. Several `import()`s of one
 * module settle in any order, and an older call would then cancel a newer one. A load that fails is tried again.
 */
export function loadOnce<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () => {
    loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
