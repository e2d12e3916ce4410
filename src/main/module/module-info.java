/** File filters that give the answers of bash's file tests. */
module fls {
  exports fls.api;
}
