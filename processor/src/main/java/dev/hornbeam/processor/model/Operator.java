package dev.hornbeam.processor.model;

/** The operators of the expression language. */
public enum Operator {
  NOT("!"),
  NEGATE("-"),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  /** {@code +} with a String on at least one side; the other keeps its type. */
  CONCATENATE("+"),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  /** {@code ==} on what is or holds decimals or dates, whose scale or class does not count. */
  SAME_VALUE("=="),
  AND("&&"),
  OR("||"),
  IF("?"),
  /** Its operand, or null if that has no value. It is only ever a whole side of an equation. */
  OR_NULL("?"),

  /**
   * Whether a test is true, and not false or without a value. It is false too if the test throws,
   * unless that calls the application's code. Only plans have it.
   */
  HOLDS("holds "),

  /**
   * A hash code that is the same for values that are equal, or the same by value. Only plans have
   * it.
   */
  HASH("hash ");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** Whether this is one of {@code < <= > >=}. */
  public boolean isOrdering() {
    return this == LESS || this == AT_MOST || this == GREATER || this == AT_LEAST;
  }
}
