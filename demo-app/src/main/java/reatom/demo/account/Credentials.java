package reatom.demo.account;

/** What a user has typed to log in or sign up. */
record Credentials(String name, String password) {}
