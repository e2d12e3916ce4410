/** Finds the real ls and runs it: for the listing, and to learn its selection or its order. */
package fls.ls;
