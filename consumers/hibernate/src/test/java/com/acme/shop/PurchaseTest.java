package com.acme.shop;

import static com.acme.shop.model.Tier.GOLD;

import com.acme.shop.model.Address;
import com.acme.shop.model.Book;
import com.acme.shop.model.Customer;
import com.acme.shop.model.Purchase;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty engine, and a saved purchase of a book by a gold customer. */
abstract class PurchaseTest extends DatabaseTest {
  final SalesEngine engine = SalesEngine.create();
  final Customer ann = new Customer("Ann", GOLD, new Address("Oslo"));
  final Book atlas = new Book("Atlas", 600);
  final Purchase purchase = new Purchase(ann).add(atlas, 120);

  @BeforeEach
  void fill() {
    save(ann, atlas, purchase);
  }
}
