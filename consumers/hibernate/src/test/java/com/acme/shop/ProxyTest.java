package com.acme.shop;

import static com.acme.shop.model.Tier.BASIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.acme.shop.Sales.Discounted;
import com.acme.shop.Sales.Thick;
import com.acme.shop.model.Book;
import com.acme.shop.model.Comic;
import com.acme.shop.model.Customer;
import com.acme.shop.model.Product;
import com.acme.shop.model.Purchase;
import com.acme.shop.model.Toy;
import dev.hornbeam.runtime.HornbeamException;
import dev.hornbeam.runtime.InvalidFactException;
import dev.hornbeam.runtime.RuleException;
import jakarta.persistence.EntityNotFoundException;
import java.util.List;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.Test;

class ProxyTest extends PurchaseTest {
  @Test
  void rulesReadThroughLazyAssociations() {
    Purchase loaded = session.find(Purchase.class, purchase.getId());
    assertFalse(Hibernate.isInitialized(loaded.getCustomer()));
    assertFalse(Hibernate.isInitialized(loaded.getLines()));
    engine.insert(loaded);
    session.close();
    assertSame(loaded, engine.discounted().get(0));
  }

  @Test
  void aProxyIsTheSameObjectAsTheEntity() {
    Purchase proxy = proxy(Purchase.class, purchase.getId());
    assertTrue(engine.insert(proxy));
    assertSame(proxy, engine.discounted().get(0));
    assertTrue(engine.holds(purchase));
    assertFalse(engine.insert(purchase));
    assertEquals(1, engine.count(Purchase.class));
  }

  @Test
  void askingAboutAProxyAndRetractingItLoadNothing() {
    engine.insert(purchase);
    Purchase proxy = proxy(Purchase.class, purchase.getId());
    Customer customer = proxy(Customer.class, ann.getId());
    assertEquals(
        0,
        statementsOf(
            () -> {
              assertEquals(Set.of(purchase.getId()), engine.purchasesOf(customer));
              assertTrue(engine.holds(proxy));
              assertTrue(engine.holds(new Discounted(proxy, 10)));
              assertTrue(engine.retract(proxy));
            }));
    assertEquals(0, engine.count(Purchase.class));
  }

  @Test
  void aSetterOnAProxyCountsFromItsRefresh() {
    Purchase loaded = session.find(Purchase.class, purchase.getId());
    engine.insert(loaded);
    loaded.getCustomer().setTier(BASIC);
    assertEquals(Set.of(purchase.getId()), engine.discountedIds());
    assertTrue(engine.refresh(loaded.getCustomer()));
    assertEquals(Set.of(), engine.discountedIds());
  }

  @Test
  void aProxyOfTheRootIsAFactOfItsRealClass() {
    Product proxy = proxy(Product.class, atlas.getId());
    assertFalse(proxy instanceof Book);
    engine.insert(proxy);
    engine.insert(session.find(Purchase.class, purchase.getId()));
    assertEquals(Set.of("Atlas"), engine.bookNames());
    assertEquals(Set.of("Atlas"), engine.productNames());
    assertEquals(600, engine.facts(Thick.class).iterator().next().book().getPages());
    assertEquals(600, engine.facts(Book.class).iterator().next().getPages());
    assertInstanceOf(Book.class, engine.productsOf(purchase.getId()).get(0));
  }

  @Test
  void anUnloadedProxyOfTheRootFindsTheSubclassObject() {
    engine.insert(atlas);
    Product proxy = proxy(Product.class, atlas.getId());
    assertTrue(engine.holds(proxy));
    assertTrue(engine.retract(proxy));
    assertEquals(Set.of(), engine.bookNames());
    assertFalse(Hibernate.isInitialized(proxy));
  }

  @Test
  void aProxyOfTheRootWillDoWhereOnlyTheSubclassIsAFact() {
    LibraryEngine library = LibraryEngine.create();
    Product proxy = proxy(Product.class, atlas.getId());
    library.insertAll(List.of(proxy));
    assertEquals(Set.of("Atlas"), library.thick());
    assertTrue(library.holds(proxy));
    ((Book) Hibernate.unproxy(proxy)).setPages(5);
    assertTrue(library.refresh(proxy));
    assertEquals(Set.of(), library.thick());
    assertTrue(library.retractAll(List.of(proxy)));
    assertEquals(0, library.count(Book.class));
  }

  @Test
  void aQueryMayReturnProxiesOfTheRoot() {
    proxy(Product.class, atlas.getId());
    engine.replaceAll(Product.class, all(Product.class));
    assertEquals(Set.of("Atlas"), engine.bookNames());
    assertFalse(engine.replaceAll(Product.class, all(Product.class)));
  }

  @Test
  void subclassesThatNoRuleNamesAreFactsOfThoseThatItDoes() {
    Comic comic = new Comic("Tintin", 62);
    Toy toy = new Toy("Kite");
    save(comic, toy);
    engine.insertAll(
        List.of(proxy(Product.class, comic.getId()), proxy(Product.class, toy.getId())));
    assertEquals(Set.of("Tintin"), engine.bookNames());
    assertEquals(Set.of("Tintin", "Kite"), engine.productNames());
    assertTrue(engine.retractKey(Product.class, comic.getId()));
    assertEquals(Set.of(), engine.bookNames());
  }

  @Test
  void aQueryLoadsAnArgumentThatTheEngineDoesNotKnow() {
    ScoresEngine scores = ScoresEngine.create();
    assertTrue(scores.isGold(proxy(Customer.class, ann.getId())));
    session.clear();
    Customer detached = proxy(Customer.class, ann.getId());
    session.close();
    assertContains(
        "Cannot read Customer",
        assertThrows(HornbeamException.class, () -> scores.isGold(detached)).getMessage());
  }

  @Test
  void aLazyLoadThatFailsInJavaCodeNamesTheRule() {
    ScoresEngine scores = ScoresEngine.create();
    Purchase loaded = session.find(Purchase.class, purchase.getId());
    Hibernate.initialize(loaded.getCustomer());
    session.close();
    RuleException failure = assertThrows(RuleException.class, () -> scores.insert(loaded));
    assertContains("score", failure.getMessage());
    assertInstanceOf(LazyInitializationException.class, failure.getCause());
    assertEquals(0, scores.count(Purchase.class));
  }

  @Test
  void aProxyOfAMissingRowIsRefusedByName() {
    InvalidFactException refusal =
        assertThrows(InvalidFactException.class, () -> engine.insert(proxy(Customer.class, 99L)));
    assertContains("Customer(id: 99)", refusal.getMessage());
    assertInstanceOf(EntityNotFoundException.class, refusal.getCause());
    assertEquals(0, engine.count(Customer.class));
  }
}
