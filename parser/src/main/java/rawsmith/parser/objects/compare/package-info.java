/** How the objects of two workspaces differ once they are assembled. */
package rawsmith.parser.objects.compare;
