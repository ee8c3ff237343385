/** The staff's pages of statistics, all in {@link plim.web.analytics.AnalyticsPages}. */
package plim.web.analytics;
