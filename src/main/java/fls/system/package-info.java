/** Single calls to the operating system, and their errors. */
package fls.system;
