package fls.filter;

import fls.system.Status;

/** The file tests that take a value, one line each. In the bash tests, @ stands for the value. */
public enum Comparison {
  NEWER("$f -nt @", "newer than", (file, it, me) -> me.compareAsBash(file, it) > 0),
  OLDER("$f -ot @", "older than", (file, it, me) -> me.compareAsBash(file, it) < 0),
  SAME("$f -ef @", "the same file as", (file, it, me) -> it.identifies(file)),
  SINCE("-e $f && $(MTIME) -ge @", "modified since", (file, it, me) -> it.compareTime(file) >= 0),
  BEFORE("-e $f && $(MTIME) -lt @", "modified before", (file, it, me) -> it.compareTime(file) < 0),
  LARGER("-e $f && $(SIZE) -gt @", "larger than", (file, it, me) -> file.size() > it.major()),
  SMALLER("-e $f && $(SIZE) -lt @", "smaller than", (file, it, me) -> file.size() < it.major());

  private interface Test {
    boolean holds(Status file, Condition it, Caller me);
  }

  private final String bashTest;
  private final String meaning;
  private final Test test;

  Comparison(String bashTest, String meaning, Test test) {
    this.bashTest = bashTest;
    this.meaning = meaning;
    this.test = test;
  }

  boolean holds(Status file, Condition condition, Caller caller) {
    return test.holds(file, condition, caller);
  }

  /** Bash takes a name that it cannot stat for older than any file. */
  boolean holdsWithoutStatus() {
    return this == OLDER;
  }

  /** Whether it looks at the link itself when broken links are wanted. */
  boolean appliesToBrokenLink() {
    return this == SINCE || this == BEFORE;
  }

  String inWords(String value) {
    return meaning + " " + value;
  }

  /** Bash cannot read a time or a size itself, and each system's stat has its own options. */
  String inBash(String value, boolean onLinux) {
    return bashTest
        .replace("MTIME", (onLinux ? "stat -Lc %Y" : "stat -Lf %m") + " -- \"$f\"")
        .replace("SIZE", (onLinux ? "stat -Lc %s" : "stat -Lf %z") + " -- \"$f\"")
        .replace("@", value);
  }
}
