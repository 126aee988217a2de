package dev.hornbeam.runtime.internal.value;

import org.jspecify.annotations.Nullable;

/** What lets an ordered index serve tests on strings. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Texts {
  private Texts() {}

  /** The first string after all that start with a prefix, or null if there is none. */
  public static @Nullable String endOf(String prefix) {
    int last = prefix.length() - 1;
    while (last >= 0 && prefix.charAt(last) == Character.MAX_VALUE) {
      last--;
    }
    return last < 0 ? null : prefix.substring(0, last) + (char) (prefix.charAt(last) + 1);
  }

  /**
   * Whether a text comes before what {@link #endOf} gave. Like a call on null, that has no value
   * for null.
   */
  public static boolean precedes(@Nullable String text, @Nullable String end) {
    String present = NullOperand.unless(text);
    return end == null || present.compareTo(end) < 0;
  }

  /** A text's chars backward, so that its suffixes become prefixes. */
  public static @Nullable String reversed(@Nullable String text) {
    if (text == null) {
      return null;
    }
    char[] reversed = new char[text.length()];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = text.charAt(reversed.length - 1 - i);
    }
    return new String(reversed);
  }

  /** A hash code that is the same for texts that {@code equalsIgnoreCase}. */
  public static int hashIgnoringCase(String text) {
    int hash = 0;
    for (int at = 0; at < text.length(); ) {
      int letter = text.codePointAt(at);
      hash = 31 * hash + Character.toLowerCase(Character.toUpperCase(letter));
      at += Character.charCount(letter);
    }
    return hash;
  }
}
