/** Mods side by side: the list of those installed with their conflicts, and the comparison of two versions. */
package rawsmith.app.features.together;
