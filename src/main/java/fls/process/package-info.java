/** Runs other programs, in place of this process or as its children. */
package fls.process;
