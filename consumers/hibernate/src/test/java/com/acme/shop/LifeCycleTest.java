package com.acme.shop;

import static com.acme.shop.model.Tier.BASIC;
import static com.acme.shop.model.Tier.GOLD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.acme.shop.model.Customer;
import com.acme.shop.model.Purchase;
import dev.hornbeam.runtime.InvalidFactException;
import dev.hornbeam.runtime.KeyViolationException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.Test;

class LifeCycleTest extends PurchaseTest {
  @Test
  void aDetachedCopyUpdatesEveryRuleThatReachesTheObject() {
    engine.insert(session.find(Purchase.class, purchase.getId()));
    session.close();
    ann.setTier(BASIC);
    assertTrue(engine.upsert(ann));
    assertEquals(Set.of(), engine.discountedIds());
  }

  @Test
  void answersGiveTheMergedInstanceOnceItIsRead() {
    engine.insert(purchase);
    purchase.getLines().get(0).setPrice(150);
    session.beginTransaction();
    Purchase merged = session.merge(purchase);
    session.getTransaction().commit();
    assertNotSame(purchase, merged);
    assertSame(purchase, engine.discounted().get(0));
    assertTrue(engine.upsert(merged));
    assertSame(merged, engine.discounted().get(0));
    assertTrue(engine.retract(purchase));
    assertEquals(0, engine.count(Purchase.class));
  }

  @Test
  void insertingAChangedCopyIsAKeyViolation() {
    engine.insert(session.find(Customer.class, ann.getId()));
    ann.setTier(BASIC);
    assertContains(
        "upsert", assertThrows(KeyViolationException.class, () -> engine.insert(ann)).getMessage());
  }

  @Test
  void insertingAnUnchangedCopyChangesNothing() {
    engine.insertAll(List.of(ann, purchase));
    assertFalse(engine.insert(session.find(Customer.class, ann.getId())));
    assertFalse(engine.insert(session.find(Purchase.class, purchase.getId())));
  }

  @Test
  void aRemovedEntityIsRetracted() {
    session.beginTransaction();
    Purchase loaded = session.find(Purchase.class, purchase.getId());
    engine.insert(loaded);
    session.remove(loaded);
    session.getTransaction().commit();
    assertTrue(engine.retract(loaded));
    assertEquals(Set.of(), engine.discountedIds());
  }

  @Test
  void anEntityWithoutAnIdIsRefusedWithTheFix() {
    Customer bob = new Customer("Bob", GOLD, null);
    String message =
        assertThrows(InvalidFactException.class, () -> engine.insert(bob)).getMessage();
    assertContains("this Customer has no @Id yet", message);
    assertContains("persist it first", message);
    assertFalse(engine.holds(bob));
    save(bob);
    assertTrue(engine.insert(bob));
  }

  @Test
  void anUnsavedLineIsRefusedWithItsPath() {
    engine.insert(purchase);
    purchase.add(atlas, 5);
    assertContains(
        "Purchase(id: 1).lines: this Line has no @Id yet",
        assertThrows(InvalidFactException.class, () -> engine.refresh(purchase)).getMessage());
    assertEquals(1, engine.productsOf(purchase.getId()).size());
  }

  @Test
  void aLazyReferenceOfADetachedEntityIsNamed() {
    assertRefusedAfterDetaching(
        "Purchase(id: 1).customer.",
        loaded -> loaded.getLines().forEach(line -> Hibernate.initialize(line.getProduct())));
  }

  @Test
  void aLazyCollectionOfADetachedEntityIsNamed() {
    assertRefusedAfterDetaching(
        "Purchase(id: 1).lines:", loaded -> Hibernate.initialize(loaded.getCustomer()));
  }

  @Test
  void aLazyReferenceInsideACollectionIsNamed() {
    assertRefusedAfterDetaching(
        "Purchase(id: 1).lines.product",
        loaded -> {
          Hibernate.initialize(loaded.getCustomer());
          Hibernate.initialize(loaded.getLines());
        });
  }

  private void assertRefusedAfterDetaching(String path, Consumer<Purchase> loading) {
    engine.insert(purchase);
    Purchase loaded = session.find(Purchase.class, purchase.getId());
    loading.accept(loaded);
    session.close();
    InvalidFactException refusal =
        assertThrows(InvalidFactException.class, () -> engine.insertAll(List.of(atlas, loaded)));
    assertContains("Cannot read " + path, refusal.getMessage());
    assertContains("while its session is open", refusal.getMessage());
    assertInstanceOf(LazyInitializationException.class, refusal.getCause());
    assertEquals(Set.of(), engine.productNames());
    assertSame(purchase, engine.discounted().get(0));
  }

  @Test
  void aDetachedProxyIsNamed() {
    Customer proxy = proxy(Customer.class, ann.getId());
    session.close();
    InvalidFactException refusal =
        assertThrows(InvalidFactException.class, () -> engine.insert(proxy));
    assertContains("Cannot read Customer(id: 1)", refusal.getMessage());
    assertInstanceOf(LazyInitializationException.class, refusal.getCause());
    assertEquals(0, engine.count(Customer.class));
  }
}
