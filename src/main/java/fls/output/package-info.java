/**
 * Takes the matches of a scan. {@link fls.output.Counter} counts them, and {@link
 * fls.output.Collector} holds them for a sort. There are three ways to print them: {@link
 * fls.output.NameWriter} writes them itself, {@link fls.output.OneExec} hands them to ls, and
 * {@link fls.output.Ranges} runs ls several times. For --skip, {@link fls.output.Retention} first
 * holds back what must stay.
 */
package fls.output;
