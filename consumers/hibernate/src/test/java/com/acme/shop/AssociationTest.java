package com.acme.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.acme.shop.model.Book;
import com.acme.shop.model.Customer;
import com.acme.shop.model.Line;
import com.acme.shop.model.Persistent;
import com.acme.shop.model.Purchase;
import dev.hornbeam.runtime.InvalidFactException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.collection.spi.PersistentBag;
import org.hibernate.collection.spi.PersistentSet;
import org.junit.jupiter.api.Test;

class AssociationTest extends PurchaseTest {
  @Test
  void bothDirectionsOfAnAssociationAreFollowed() {
    AccountsEngine accounts = AccountsEngine.create();
    Customer loaded = session.find(Customer.class, ann.getId());
    assertInstanceOf(PersistentSet.class, loaded.getPurchases());
    accounts.insert(loaded);
    assertEquals(Optional.of(120), accounts.spentBy("Ann"));
    assertEquals(Set.of("Ann"), accounts.reachedAgain());
    Line line = loaded.getPurchases().iterator().next().getLines().get(0);
    assertTrue(accounts.retract(loaded));
    assertFalse(accounts.refresh(line));
  }

  @Test
  void aBagIsReadAsAListWithEqualItemsCounted() {
    session.beginTransaction();
    Purchase loaded = session.find(Purchase.class, purchase.getId());
    assertInstanceOf(PersistentBag.class, loaded.getLines());
    engine.insert(loaded);
    assertFalse(engine.refresh(loaded));
    loaded.getLines().clear();
    assertEquals(Set.of(purchase.getId()), engine.discountedIds());
    assertTrue(engine.refresh(loaded));
    assertEquals(Set.of(), engine.discountedIds());
    loaded.add(atlas, 60).add(atlas, 60);
    session.getTransaction().commit();
    assertTrue(engine.refresh(loaded));
    assertEquals(Set.of(purchase.getId()), engine.discountedIds());
  }

  @Test
  void aCollectionOfValuesIsCopied() {
    AccountsEngine accounts = AccountsEngine.create();
    Customer loaded = session.find(Customer.class, ann.getId());
    accounts.insert(loaded);
    loaded.getTags().add("press");
    assertEquals(Set.of(), accounts.tagged("press"));
    assertTrue(accounts.refresh(loaded));
    assertEquals(Set.of("Ann"), accounts.tagged("press"));
  }

  @Test
  void anEmbeddedObjectIsRefreshedAloneOrWithItsOwner() {
    Customer loaded = proxy(Customer.class, ann.getId());
    engine.insert(loaded);
    loaded.getAddress().setCity("Rome");
    assertTrue(engine.refresh(loaded.getAddress()));
    assertEquals(Set.of("Ann"), engine.livingIn("Rome"));
    loaded.setAddress(null);
    assertTrue(engine.refresh(loaded));
    assertEquals(Set.of(), engine.livingIn("Rome"));
  }

  @Test
  void loadingAnEmbeddedObjectAgainIsNoChange() {
    engine.insert(ann);
    assertFalse(engine.upsert(session.find(Customer.class, ann.getId())));
    session.clear();
    assertFalse(engine.replaceAll(Customer.class, all(Customer.class)));
  }

  @Test
  void aMappedSuperclassIsAPredicateOfTheEntitiesThatAreNamed() {
    AuditEngine audit = AuditEngine.create();
    audit.insertAll(List.of(proxy(Customer.class, ann.getId()), atlas));
    assertEquals(2, audit.unchanged().size());
    String message =
        assertThrows(InvalidFactException.class, () -> audit.insert(purchase)).getMessage();
    assertContains("Purchase is no predicate of Audit", message);
    assertEquals(2, audit.count(Persistent.class));
  }

  @Test
  void entitiesOfOneMappedSuperclassMayHaveOneId() {
    assertEquals(ann.getId(), purchase.getId());
    assertEquals(ann.getId(), atlas.getId());
    engine.insertAll(List.of(ann, atlas, purchase));
    assertTrue(engine.retractKey(Customer.class, ann.getId()));
    assertEquals(
        List.of(0L, 1L, 1L),
        List.of(
            engine.count(Customer.class), engine.count(Book.class), engine.count(Purchase.class)));
  }
}
