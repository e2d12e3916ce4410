/** What one run shares: its console and its settings. */
package fls.context;
