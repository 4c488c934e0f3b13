import '@/shared/ui/base.css';
import { lazy, Suspense } from 'react';
import { BrowserRouter, Route, Routes } from 'react-router';
import { RequireSession } from '@/features/auth/RequireSession';
import { FirstCards } from '@/features/board/FirstCards';
import { ViewPage } from '@/features/list/ViewPage';
import { SecondFactorGate } from '@/features/organization/SecondFactorGate';
import { ProjectPage } from '@/features/project/ProjectPage';
import { NumberLink, TaskLink } from '@/features/task/OpenTask';
import { FollowOrganizationLink } from '@/features/team/switching/FollowOrganizationLink';
import { MessagePanel } from '@/shared/ui/MessagePanel';
import { Loading } from '@/shared/ui/State';
import { ErrorBoundary, NotFound } from './failures';
import { Shell } from './Shell';

const SignInPage = lazy(() => import('@/features/auth/SignInPage'));
const CodePage = lazy(() => import('@/features/auth/CodePage'));
const RequestLinkPage = lazy(() => import('@/features/auth/RequestLinkPage'));
const VerifyEmailPage = lazy(() => import('@/features/auth/VerifyEmailPage'));
const SetPasswordPage = lazy(() => import('@/features/auth/SetPasswordPage'));
const InvitationPage = lazy(() => import('@/features/auth/InvitationPage'));
const WelcomePage = lazy(() => import('@/features/auth/WelcomePage'));
const AdminPage = lazy(() => import('@/features/admin/AdminPage'));
const CalendarPage = lazy(() => import('@/features/calendar/CalendarPage'));
const ExplorerPage = lazy(() => import('@/features/explorer/ExplorerPage'));
const NotificationsPage = lazy(() => import('@/features/notifications/NotificationsPage'));
const UnsubscribePage = lazy(() => import('@/features/notifications/UnsubscribePage'));
const SettingsPage = lazy(() => import('@/features/settings/SettingsPage'));

export function App() {
  return (
    // With transitions, a screen that is left would stay up, and usable, until the next one's script has loaded.
    <BrowserRouter useTransitions={false}>
      <ErrorBoundary>
        <Suspense fallback={<Loading />}>
          <Routes>
            <Route path="signIn" element={<SignInPage />} />
            <Route path="signIn/code" element={<CodePage />} />
            <Route path="signUp" element={<RequestLinkPage key="signUp" purpose="signUp" />} />
            <Route path="resetPassword" element={<RequestLinkPage key="resetPassword" purpose="resetPassword" />} />
            <Route path="verifyEmail/:token" element={<VerifyEmailPage />} />
            <Route path="setPassword/:token" element={<SetPasswordPage />} />
            <Route path="invitation/:token" element={<InvitationPage />} />
            <Route path="unsubscribe/:pass" element={<UnsubscribePage />} />
            <Route path="api" element={<ExplorerPage />} />
            <Route
              path="welcome"
              element={
                <RequireSession>
                  <WelcomePage />
                </RequireSession>
              }
            />
            <Route
              element={
                <RequireSession>
                  <FollowOrganizationLink>
                    <SecondFactorGate>
                      <Shell />
                    </SecondFactorGate>
                  </FollowOrganizationLink>
                </RequireSession>
              }
            >
              <Route index element={<ViewPage name="inbox" />} />
              {(['today', 'mine', 'search', 'trash'] as const).map((name) => (
                <Route key={name} path={name} element={<ViewPage name={name} />} />
              ))}
              <Route path="projects/:id" element={<ProjectPage />} />
              <Route path="tasks/:id" element={<TaskLink />} />
              <Route path="t/:number" element={<NumberLink />} />
              <Route path="notifications" element={<NotificationsPage />} />
              <Route path="calendar" element={<CalendarPage />} />
              <Route path="settings/:tab?" element={<SettingsPage />} />
              <Route path="admin/:tab?" element={<AdminPage />} />
              <Route path="*" element={<NotFound />} />
            </Route>
          </Routes>
        </Suspense>
      </ErrorBoundary>
      <FirstCards />
      <MessagePanel />
    </BrowserRouter>
  );
}
