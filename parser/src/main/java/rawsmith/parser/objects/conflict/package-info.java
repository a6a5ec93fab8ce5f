/** What mods that load together take from each other, and the order in which they take least. */
package rawsmith.parser.objects.conflict;
