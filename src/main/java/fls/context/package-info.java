/** What one run shares: its console, and what it has learned of its storage. */
package fls.context;
