/**
 * The filters of fls, for Java programs; start with {@link fls.api.TypeFilter}. This is the only
 * public package.
 */
package fls.api;
