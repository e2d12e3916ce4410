/** Reads a command line as each kind of ls does. Nothing here runs a program. */
package fls.dialect;
