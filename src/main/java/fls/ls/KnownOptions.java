package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.Effect;
import fls.dialect.OptionTable;
import java.util.ArrayList;
import java.util.List;

/** The options of ls that a shell's completion can offer. */
public final class KnownOptions {
  private KnownOptions() {}

  /** Those of GNU ls that list something; all, or only those that need a value. */
  public static List<String> ofGnu(boolean onlyWithValue) {
    List<String> names = new ArrayList<>();
    for (OptionTable.Entry entry : Dialect.GNU.options().startingWith("-")) {
      boolean lists = entry.effect() != Effect.RECURSIVE && entry.effect() != Effect.INFORMS;
      if (lists && (entry.needsValue() || !onlyWithValue) && !names.contains(entry.name())) {
        names.add(entry.name());
      }
    }
    return names;
  }
}
