package fls.scan;

import java.util.ArrayList;
import java.util.List;

/** Names that the user gives, on the command line or on standard input. */
public interface Operands {
  /** Some more of them; none once all have been given. */
  List<String> next();

  static Operands of(List<String> names) {
    List<List<String>> left = new ArrayList<>(List.of(names));
    return () -> left.isEmpty() ? List.of() : left.remove(0);
  }
}
