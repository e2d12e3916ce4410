package fls.cli;

/** Reads a text from left to right, and passes over blanks. */
final class Cursor {
  private final String text;
  private int at;

  Cursor(String text, int at) {
    this.text = text;
    this.at = at;
  }

  /** Another cursor at the same place, to look ahead with. */
  Cursor ahead() {
    return new Cursor(text, at);
  }

  int at() {
    return at;
  }

  /** Reads as many of these characters as stand next, after any blanks. */
  String take(String characters) {
    int start = skipBlanks();
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return text.substring(start, at);
  }

  boolean skip(String word) {
    boolean isHere = isNext(word);
    at += isHere ? word.length() : 0;
    return isHere;
  }

  boolean isNext(String word) {
    return text.startsWith(word, skipBlanks());
  }

  boolean atEnd() {
    return skipBlanks() == text.length();
  }

  private int skipBlanks() {
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at;
  }
}
