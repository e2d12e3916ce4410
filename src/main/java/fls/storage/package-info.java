/** Reads directories and the mount table, and makes calls for many names side by side. */
package fls.storage;
