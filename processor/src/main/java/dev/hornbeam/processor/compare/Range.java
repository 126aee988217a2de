package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Premise;
import java.util.List;

/**
 * How an ordered index finds the rows of an atom that pass a rule's tests.
 *
 * @param row the premises that are run on each row as it is indexed, in this order
 * @param settled the premises that certainly hold for an indexed row which passes the bounds
 * @param narrow whether few rows are likely to pass: the bounds enclose them and move with the rule
 * @param compares whether a bound orders the rows against a variable, and does not just equate them
 */
public record Range(
    List<Premise> row,
    List<Axis> axes,
    List<Bound> bounds,
    List<Premise> settled,
    boolean narrow,
    boolean compares) {
  /** Whether it decides all of some premises. */
  public boolean settles(List<Premise> premises) {
    return settled.containsAll(premises);
  }
}
