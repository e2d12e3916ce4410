package fls.scan;

import fls.names.FileType;
import fls.storage.FileSystem;
import org.jspecify.annotations.Nullable;

/** The states that names start in, on one kind of file system. Each is made when first needed. */
final class FirstStates {
  private static final int CAVEATS = Caveat.values().length;

  private final Search search;
  private final FileSystem fileSystem;
  private final @Nullable EntryState[] states =
      new EntryState[Role.values().length * CAVEATS * FileType.LIMIT];

  FirstStates(Search search, FileSystem fileSystem) {
    this.search = search;
    this.fileSystem = fileSystem;
  }

  EntryState of(Role role, Caveat caveat, int type) {
    int index = (role.ordinal() * CAVEATS + caveat.ordinal()) * FileType.LIMIT + type;
    EntryState state = states[index];
    if (state == null) {
      state = new EntryState(new Knowledge(search, role, caveat, type), fileSystem);
      states[index] = state;
    }
    return state;
  }
}
