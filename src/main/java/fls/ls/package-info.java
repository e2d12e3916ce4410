/** Finds the real ls, and says what its options select and how they order. */
package fls.ls;
